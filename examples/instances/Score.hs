newtype Score = Score Integer
instance Semigroup Score where Score a <> Score b = Score (a - b)
