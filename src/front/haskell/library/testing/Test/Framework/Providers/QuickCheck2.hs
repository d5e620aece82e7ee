module Test.Framework.Providers.QuickCheck2
  ( testProperties, testProperty
  ) where
