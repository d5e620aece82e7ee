module Test.Tasty
  ( DependencyType (AllFinish, AllSucceed), TestName, TestTree, Timeout (NoTimeout, Timeout)
  , adjustOption, after, after_, askOption, defaultIngredients, defaultMain
  , defaultMainWithIngredients, includingOptions, localOption, mkTimeout, sequentialTestGroup
  , testGroup, withResource
  ) where
