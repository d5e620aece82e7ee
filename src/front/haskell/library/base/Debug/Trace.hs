-- A message is evaluated in full, and is not shown.
module Debug.Trace
  ( putTraceMsg, trace, traceEvent, traceEventIO, traceIO, traceId, traceM, traceMarker
  , traceMarkerIO, traceShow, traceShowId, traceShowM, traceStack
  ) where

import Base

trace :: String -> a -> a
trace [] x = x
trace (c : cs) x = c `seq` trace cs x

traceId :: String -> String
traceId message = trace message message

traceShow :: Show a => a -> b -> b
traceShow shown x = trace (show shown) x

traceShowId :: Show a => a -> a
traceShowId x = traceShow x x

traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM x = traceM (show x)
