module Test.Hspec.QuickCheck
  ( fprop, modifyArgs, modifyMaxDiscardRatio, modifyMaxShrinks, modifyMaxSize, modifyMaxSuccess
  , prop, xprop
  ) where
