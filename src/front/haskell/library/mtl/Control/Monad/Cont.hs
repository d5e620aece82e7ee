module Control.Monad.Cont
  ( module Control.Monad, module Control.Monad.Cont.Class, module Control.Monad.Trans,
    module Control.Monad.Trans.Cont
  ) where

import Control.Monad
import Control.Monad.Cont.Class
import Control.Monad.Trans
import Control.Monad.Trans.Cont hiding
  (callCC, evalCont, evalContT, liftLocal, reset, resetT, shift, shiftT)
