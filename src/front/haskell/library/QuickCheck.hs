-- A property is read as a sequent where its shape allows (resolve.c). Where it does not, as under
-- a case, these definitions make it a Boolean test.
module Test.QuickCheck where

infix 4 ===, =/=
infixr 1 .&&., .||.
infixr 0 ==>

type Property = Bool

newtype Fun a b = Fn (a -> b)

applyFun (Fn f) x = f x

-- A property assumes _isM of an argument whose type is the modifier M.

newtype Positive a = Positive {getPositive :: a} deriving (Eq, Ord)
newtype NonNegative a = NonNegative {getNonNegative :: a} deriving (Eq, Ord)
newtype NonZero a = NonZero {getNonZero :: a} deriving (Eq, Ord)
newtype NonEmptyList a = NonEmpty {getNonEmpty :: [a]} deriving (Eq, Ord)
newtype OrderedList a = Ordered {getOrdered :: [a]} deriving (Eq, Ord)

_isPositive (Positive n) = n > 0
_isNonNegative (NonNegative n) = n >= 0
_isNonZero (NonZero n) = n /= 0
_isNonEmptyList (NonEmpty xs) = not (null xs)
_isOrderedList (Ordered (x : y : rest)) = x <= y && _isOrderedList (Ordered (y : rest))
_isOrderedList _ = True

property :: Bool -> Property
property p = p

-- These only steer a test or describe it. Given all its arguments, each is read as the last.
once, verbose, noShrinking :: Bool -> Property
once p = p
verbose p = p
noShrinking p = p

counterexample, label :: String -> Bool -> Property
counterexample _ p = p
label _ p = p

collect :: a -> Bool -> Property
collect _ p = p

withMaxSuccess :: Int -> Bool -> Property
withMaxSuccess _ p = p

classify :: Bool -> String -> Bool -> Property
classify _ _ p = p

tabulate :: String -> [String] -> Bool -> Property
tabulate _ _ p = p

conjoin ps = and ps
disjoin ps = or ps

x === y = x == y
x =/= y = x /= y
p ==> q = if p then q else True
p .&&. q = p && q
p .||. q = p || q

-- What is not supported

class Arbitrary a where arbitrary, shrink :: T
class Arbitrary1 f where liftArbitrary, liftShrink :: T
class Arbitrary2 f where liftArbitrary2, liftShrink2 :: T
class CoArbitrary a where coarbitrary :: T
class Function a where function :: T

(><), applyArbitrary2, applyArbitrary3, applyArbitrary4, arbitrary1, arbitrary2 :: Gen
arbitraryASCIIChar, arbitraryBoundedEnum, arbitraryBoundedIntegral :: Gen
arbitraryBoundedRandom, arbitraryPrintableChar, arbitrarySizedBoundedIntegral :: Gen
arbitrarySizedFractional, arbitrarySizedIntegral, arbitrarySizedNatural :: Gen
arbitraryUnicodeChar, choose, chooseAny, chooseBoundedIntegral, chooseEnum, chooseInt :: Gen
chooseInteger, coarbitraryEnum, coarbitraryIntegral, coarbitraryReal, coarbitraryShow :: Gen
elements, forAll, forAllBlind, forAllShow, forAllShrink, forAllShrinkBlind :: Gen
forAllShrinkShow, frequency, generate, genericCoarbitrary, getSize, growingElements :: Gen
infiniteList, infiniteListOf, listOf, listOf1, oneof, orderedList :: Gen
propertyForAllShrinkShow, resize, sample, sample', scale, shuffle, sized, sublistOf :: Gen
suchThat, suchThatMap, suchThatMaybe, variant, vector, vectorOf :: Gen
genericShrink, recursivelyShrink, shrink1, shrink2, shrinkDecimal, shrinkInit :: Arbitrary
shrinkIntegral, shrinkList, shrinkMap, shrinkMapBy, shrinkNothing, shrinkRealFrac :: Arbitrary
shrinkState, subterms :: Arbitrary
applyFun2, applyFun3, functionBoundedEnum, functionIntegral, functionMap :: Function
functionRealFrac, functionShow, functionVoid :: Function
getASCIIString, getBlind, getFixed, getInfiniteList, getLarge, getNegative :: Modifiers
getNonPositive, getPrintableString, getShrink2, getSmall, getSorted :: Modifiers
getUnicodeString, infiniteListInternalData :: Modifiers
(.&.), again, checkCoverage, checkCoverageWith, cover, coverTable, discard :: Testable
expectFailure, mapSize, printTestCase, shrinking, total, verboseShrinking, within :: Testable
allProperties, certainty, chatty, classes, failingClasses, failingLabels, failingTestCase :: IO
forAllProperties, idempotentIOProperty, ioProperty, isSuccess, labelledExamples :: IO
labelledExamplesResult, labelledExamplesWith, labelledExamplesWithResult, labels :: IO
maxDiscardRatio, maxShrinks, maxSize, maxSuccess, monomorphic, numDiscarded :: IO
numShrinkFinal, numShrinkTries, numShrinks, numTests, output, polyQuickCheck :: IO
polyVerboseCheck, quickCheck, quickCheckAll, quickCheckResult, quickCheckWith :: IO
quickCheckWithResult, reason, replay, stdArgs, stdConfidence, tables, theException :: IO
tolerance, usedSeed, usedSize, verboseCheck, verboseCheckAll, verboseCheckResult :: IO
verboseCheckWith, verboseCheckWithResult, whenFail, whenFail' :: IO
