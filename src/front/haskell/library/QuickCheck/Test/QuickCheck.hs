-- A property is read as a sequent where its shape allows. Where it does not, as under a case, these
-- definitions make it a Boolean test.
module Test.QuickCheck
  ( ASCIIString (ASCIIString, getASCIIString), Arbitrary (arbitrary, shrink)
  , Arbitrary1 (liftArbitrary, liftShrink), Arbitrary2 (liftArbitrary2, liftShrink2)
  , Args (Args, chatty, maxDiscardRatio, maxShrinks, maxSize, maxSuccess, replay)
  , Blind (Blind, getBlind), CoArbitrary (coarbitrary)
  , Confidence (Confidence, certainty, tolerance), Discard (Discard), Fixed (Fixed, getFixed)
  , Fun (Fun, Fn), pattern Fn2, pattern Fn3, Function (function), Gen
  , InfiniteList (InfiniteList, getInfiniteList, infiniteListInternalData), Large (Large, getLarge)
  , Negative (Negative, getNegative), NonEmptyList (NonEmpty, getNonEmpty)
  , NonNegative (NonNegative, getNonNegative), NonPositive (NonPositive, getNonPositive)
  , NonZero (NonZero, getNonZero), OrderedList (Ordered, getOrdered)
  , Positive (Positive, getPositive), PrintableString (PrintableString, getPrintableString)
  , Property
  , Result (Failure, GaveUp, NoExpectedFailure, Success, classes, failingClasses, failingLabels
      , failingTestCase, labels, numDiscarded, numShrinkFinal, numShrinkTries, numShrinks
      , numTests, output, reason, tables, theException, usedSeed, usedSize)
  , Shrink2 (Shrink2, getShrink2), ShrinkState (shrinkInit, shrinkState), Shrinking (Shrinking)
  , Small (Small, getSmall), Smart (Smart), SortedList (Sorted, getSorted)
  , Testable (property, propertyForAllShrinkShow), UnicodeString (UnicodeString, getUnicodeString)
  , again, allProperties, applyArbitrary2, applyArbitrary3, applyArbitrary4, applyFun, applyFun2
  , applyFun3, arbitrary1, arbitrary2, arbitraryASCIIChar, arbitraryBoundedEnum
  , arbitraryBoundedIntegral, arbitraryBoundedRandom, arbitraryPrintableChar
  , arbitrarySizedBoundedIntegral, arbitrarySizedFractional, arbitrarySizedIntegral
  , arbitrarySizedNatural, arbitraryUnicodeChar, checkCoverage, checkCoverageWith, choose
  , chooseAny, chooseBoundedIntegral, chooseEnum, chooseInt, chooseInteger, classify
  , coarbitraryEnum, coarbitraryIntegral, coarbitraryReal, coarbitraryShow, collect, conjoin
  , counterexample, cover, coverTable, discard, disjoin, elements, expectFailure, forAll
  , forAllBlind, forAllProperties, forAllShow, forAllShrink, forAllShrinkBlind, forAllShrinkShow
  , frequency, functionBoundedEnum, functionIntegral, functionMap, functionRealFrac, functionShow
  , functionVoid, generate, genericCoarbitrary, genericShrink, getSize, growingElements
  , idempotentIOProperty, infiniteList, infiniteListOf, ioProperty, isSuccess, label
  , labelledExamples, labelledExamplesResult, labelledExamplesWith, labelledExamplesWithResult
  , listOf, listOf1, mapSize, monomorphic, noShrinking, once, oneof, orderedList, polyQuickCheck
  , polyVerboseCheck, printTestCase, quickCheck, quickCheckAll, quickCheckResult, quickCheckWith
  , quickCheckWithResult, recursivelyShrink, resize, sample, sample', scale, shrink1, shrink2
  , shrinkDecimal, shrinkIntegral, shrinkList, shrinkMap, shrinkMapBy, shrinkNothing
  , shrinkRealFrac, shrinking, shuffle, sized, stdArgs, stdConfidence, sublistOf, subterms
  , suchThat, suchThatMap, suchThatMaybe, tabulate, total, variant, vector, vectorOf, verbose
  , verboseCheck, verboseCheckAll, verboseCheckResult, verboseCheckWith, verboseCheckWithResult
  , verboseShrinking, whenFail, whenFail', withMaxSuccess, within, (.&&.), (.&.), (.||.), (=/=)
  , (===), (==>), (><)
  ) where

import Base hiding (Fixed)
import Test.QuickCheck.Arbitrary
import Test.QuickCheck.Function
import Test.QuickCheck.Gen
import Test.QuickCheck.Modifiers

infix 4 ===, =/=
infixr 1 .&&., .&., .||.
infixr 0 ==>

newtype Property = MkProperty Bool

class Testable p where
  property :: p -> Property

instance Testable Property where
  property p = p

instance Testable Bool where
  property b = MkProperty b

instance Testable () where
  property () = MkProperty True

-- A test that is discarded does not fail, and no connective tells it from one that passes.
data Discard = Discard

instance Testable Discard where
  property _ = MkProperty True

-- It is an exception that the test catches. As the result of a property, it is read as True.
discard :: a
discard = _model "discards" undefined

instance Testable p => Testable (Maybe p) where
  property m = maybe (MkProperty True) property m

instance Testable p => Testable (a -> p) where
  property = _unsupported "a quantifier inside a property"

instance Testable p => Testable (Gen p) where
  property = _unsupported "a quantifier inside a property"

_holds :: Testable p => p -> Bool
_holds p = case property p of MkProperty b -> b

(===) :: Eq a => a -> a -> Property
x === y = MkProperty (x == y)

(=/=) :: Eq a => a -> a -> Property
x =/= y = MkProperty (x /= y)

(==>) :: Testable p => Bool -> p -> Property
p ==> q = MkProperty (if p then _holds q else True)

(.&&.) :: (Testable p, Testable q) => p -> q -> Property
p .&&. q = MkProperty (_holds p && _holds q)

-- Each test takes one of the two, so both must hold.
(.&.) :: (Testable p, Testable q) => p -> q -> Property
p .&. q = p .&&. q

-- QuickCheck's disjunction goes on after a crash, which this one cannot.
(.||.) :: (Testable p, Testable q) => p -> q -> Property
p .||. q = _model "disjunction" (MkProperty (_holds p || _holds q))

conjoin :: Testable p => [p] -> Property
conjoin ps = MkProperty (all _holds ps)

disjoin :: Testable p => [p] -> Property
disjoin ps = _model "disjunction" (MkProperty (any _holds ps))

-- At the top of a property, it makes the claim that the rest is false.
expectFailure :: Testable p => p -> Property
expectFailure = _unsupported "`expectFailure` inside a property"

shrinking :: Testable p => (a -> [a]) -> a -> (a -> p) -> Property
shrinking _ x p = property (p x)

-- Each of these is read as an argument of the property, where its shape allows.

forAll :: forall a p. Testable p => Gen a -> (a -> p) -> Property
forAll _ f = property f

forAllBlind :: Testable p => Gen a -> (a -> p) -> Property
forAllBlind _ f = property f

forAllShow :: Testable p => Gen a -> (a -> String) -> (a -> p) -> Property
forAllShow _ _ f = property f

forAllShrink :: forall a p. Testable p => Gen a -> (a -> [a]) -> (a -> p) -> Property
forAllShrink _ _ f = property f

forAllShrinkBlind :: Testable p => Gen a -> (a -> [a]) -> (a -> p) -> Property
forAllShrinkBlind _ _ f = property f

forAllShrinkShow :: Testable p => Gen a -> (a -> [a]) -> (a -> String) -> (a -> p) -> Property
forAllShrinkShow _ _ _ f = property f

-- These only steer a test or describe it. Given all its arguments, each is read as the last.

once :: Testable p => p -> Property
once p = property p

verbose :: Testable p => p -> Property
verbose p = property p

noShrinking :: Testable p => p -> Property
noShrinking p = property p

counterexample :: Testable p => String -> p -> Property
counterexample _ p = property p

label :: Testable p => String -> p -> Property
label _ p = _model "labels" (property p)

collect :: forall a p. Testable p => a -> p -> Property
collect _ p = _model "labels" (property p)

withMaxSuccess :: Testable p => Int -> p -> Property
withMaxSuccess _ p = property p

classify :: Testable p => Bool -> String -> p -> Property
classify b _ p = b `seq` _model "labels" (property p)

tabulate :: Testable p => String -> [String] -> p -> Property
tabulate _ _ p = _model "labels" (property p)

cover :: Testable p => Double -> Bool -> String -> p -> Property
cover _ b s p = classify b s p

coverTable :: Testable p => String -> [(String, Double)] -> p -> Property
coverTable _ _ p = _model "labels" (property p)

checkCoverage :: Testable p => p -> Property
checkCoverage p = _model "coverage" (property p)

checkCoverageWith :: Testable p => Confidence -> p -> Property
checkCoverageWith _ p = checkCoverage p

data Confidence = Confidence {certainty :: Integer, tolerance :: Double}

within :: Testable p => Int -> p -> Property
within _ p = _model "time" (property p)

mapSize :: Testable p => (Int -> Int) -> p -> Property
mapSize _ p = _model "sizes" (property p)

again :: Testable p => p -> Property
again p = property p

verboseShrinking :: Testable p => p -> Property
verboseShrinking p = property p

printTestCase :: Testable p => String -> p -> Property
printTestCase _ p = property p

whenFail :: Testable p => IO () -> p -> Property
whenFail _ p = property p

whenFail' :: Testable p => IO () -> p -> Property
whenFail' _ p = property p
