module Test.Hspec.Expectations
  ( Expectation, HasCallStack, Selector, anyArithException, anyErrorCall, anyException
  , anyIOException, errorCall, expectationFailure, shouldBe, shouldContain, shouldEndWith
  , shouldMatchList, shouldNotBe, shouldNotContain, shouldNotReturn, shouldNotSatisfy, shouldReturn
  , shouldSatisfy, shouldStartWith, shouldThrow
  ) where

import Base
import Data.List (isInfixOf, isPrefixOf, isSuffixOf, (\\))
import GHC.Stack (HasCallStack)
import Test.QuickCheck (Testable (property))

infix 1 `shouldBe`, `shouldNotBe`, `shouldSatisfy`, `shouldNotSatisfy`, `shouldMatchList`
infix 1 `shouldContain`, `shouldNotContain`, `shouldStartWith`, `shouldEndWith`

-- The part of IO that stops at the first expectation that is not met.
newtype Expecting a = Expecting (Maybe a)
  deriving newtype (Functor, Applicative, Monad, MonadFail)

type Expectation = Expecting ()

instance Testable (Expecting a) where
  property (Expecting outcome) = property (maybe False (const True) outcome)

_expect :: Bool -> Expectation
_expect met = Expecting (if met then Just () else Nothing)

expectationFailure :: String -> Expectation
expectationFailure _ = _expect False

shouldBe :: Eq a => a -> a -> Expectation
shouldBe actual expected = _expect (actual == expected)

shouldNotBe :: Eq a => a -> a -> Expectation
shouldNotBe actual other = _expect (actual /= other)

shouldSatisfy :: a -> (a -> Bool) -> Expectation
shouldSatisfy x p = _expect (p x)

shouldNotSatisfy :: a -> (a -> Bool) -> Expectation
shouldNotSatisfy x p = _expect (not (p x))

shouldMatchList :: Eq a => [a] -> [a] -> Expectation
shouldMatchList xs ys = _expect (null (xs \\ ys) && null (ys \\ xs))

shouldContain :: Eq a => [a] -> [a] -> Expectation
shouldContain xs part = _expect (isInfixOf part xs)

shouldNotContain :: Eq a => [a] -> [a] -> Expectation
shouldNotContain xs part = _expect (not (isInfixOf part xs))

shouldStartWith :: Eq a => [a] -> [a] -> Expectation
shouldStartWith xs part = _expect (isPrefixOf part xs)

shouldEndWith :: Eq a => [a] -> [a] -> Expectation
shouldEndWith xs part = _expect (isSuffixOf part xs)
