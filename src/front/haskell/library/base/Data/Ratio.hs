module Data.Ratio (Ratio, Rational, approxRational, denominator, numerator, (%)) where

import Base
