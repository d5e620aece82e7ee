module Control.Monad.Trans (MonadIO (liftIO), MonadTrans (lift)) where

import Control.Monad.IO.Class
import Control.Monad.Trans.Class
