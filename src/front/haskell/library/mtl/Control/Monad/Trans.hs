module Control.Monad.Trans (MonadIO (liftIO), MonadTrans (lift)) where

import Control.Monad.Trans.Class
