module Test.Framework.Providers.HUnit
  ( hUnitTestToTests, testCase
  ) where
