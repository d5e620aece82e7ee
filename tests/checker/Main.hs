-- | A second checker of certificates, from docs/certificates.md and docs/soundness.md alone.
--
-- It prints a line for each file that it is given, with tabs between the columns:
--
-- > FILE  accepted  lazy|total|vacuous  PROMISES  ASSUMPTIONS
-- > FILE  rejected  REASON
module Main (main) where

import Control.Monad (forM_)
import Data.List (intercalate)
import Data.Map ((!))
import qualified Data.Set as Set
import GHC.IO.Encoding (setLocaleEncoding)
import Program
import Proof
import ReadProof
import System.Environment (getArgs)
import System.IO
import Term
import Theorem
import Totality
import Type

main :: IO ()
main = do
  encoding <- mkTextEncoding "UTF-8//ROUNDTRIP"
  setLocaleEncoding encoding
  hSetEncoding stdout encoding
  hSetBuffering stdout LineBuffering
  files <- getArgs
  forM_ files $ \file -> do
    text <- withFile file ReadMode hGetContents'
    putStrLn (intercalate "\t" (file : either (\reason -> ["rejected", reason]) id (answer text)))

answer :: String -> Either String [String]
answer text = do
  certificate <- readCertificate text
  theorem <- checkCertificate certificate
  let whole = declared certificate
      range = scope whole theorem
      named
        | range == "lazy" = promises theorem
        | otherwise = promises theorem <> promisesReached whole theorem
  pure
    [ "accepted",
      range,
      unwords (map nameText (Set.toList named)),
      unwords (map show (Set.toList (assumptions theorem)))
    ]

scope :: Program -> Theorem -> String
scope whole theorem
  | not fragment && null total = "lazy"
  | all (hasTotalValue whole . variableType) total = "total"
  | otherwise = "vacuous"
  where
    fragment = inFragment (proof theorem)
    total = Set.filter (\v -> fragment || declaredTotal v) (statementVariables (statement theorem))

-- | Those behind each promised function that the statement reaches.
promisesReached :: Program -> Theorem -> Promises
promisesReached whole theorem =
  Set.unions
    [ behind
      | f <- functionsReached whole (sides (statement theorem)),
        promised (definitions whole ! f),
        Just behind <- [totalByForm known (Function f)]
    ]
  where
    known = totality whole False (knownTotal theorem)
