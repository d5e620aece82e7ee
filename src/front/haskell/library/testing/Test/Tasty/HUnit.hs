module Test.Tasty.HUnit
  ( Assertable (assert), Assertion, AssertionPredicable (assertionPredicate), AssertionPredicate
  , HUnitFailure (HUnitFailure), HasCallStack, assertBool, assertEqual, assertFailure, assertString
  , testCase, testCaseInfo, testCaseSteps, (@=?), (@?), (@?=)
  ) where

import GHC.Stack (HasCallStack)
