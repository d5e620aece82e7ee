module Control.Category (Category ((.), id), (<<<), (>>>)) where

import Base hiding ((.), id)
import qualified Base

infixr 9 .
infixr 1 >>>, <<<

class Category k where
  id :: k a a
  (.) :: k b c -> k a b -> k a c

instance Category (->) where
  id = Base.id
  (.) f g = (Base..) f g

(>>>) :: Category k => k a b -> k b c -> k a c
f >>> g = g . f

(<<<) :: Category k => k b c -> k a b -> k a c
f <<< g = f . g
