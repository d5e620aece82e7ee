module Test.Tasty.QuickCheck
  ( module Test.QuickCheck, QC (QC), QuickCheckMaxRatio (QuickCheckMaxRatio)
  , QuickCheckMaxShrinks (QuickCheckMaxShrinks), QuickCheckMaxSize (QuickCheckMaxSize)
  , QuickCheckReplay (QuickCheckReplay), QuickCheckShowReplay (QuickCheckShowReplay)
  , QuickCheckTests (QuickCheckTests), QuickCheckVerbose (QuickCheckVerbose), optionSetToArgs
  , testProperties, testProperty
  ) where

import Test.QuickCheck hiding
  ( Args (Args, chatty, maxDiscardRatio, maxShrinks, maxSize, maxSuccess, replay), allProperties
  , forAllProperties, quickCheck, quickCheckAll, quickCheckResult, quickCheckWith
  , quickCheckWithResult, stdArgs, verboseCheck, verboseCheckAll, verboseCheckResult
  , verboseCheckWith, verboseCheckWithResult
  )
