module GHC.Stack
  ( CallStack, CostCentre, CostCentreStack, HasCallStack
  , SrcLoc (SrcLoc, srcLocEndCol, srcLocEndLine, srcLocFile, srcLocModule, srcLocPackage
      , srcLocStartCol, srcLocStartLine), callStack, ccLabel, ccModule, ccSrcSpan, ccsCC, ccsParent
  , ccsToStrings, clearCCS, currentCallStack, emptyCallStack, errorWithStackTrace, freezeCallStack
  , fromCallSiteList, getCCSOf, getCallStack, getCurrentCCS, popCallStack, prettyCallStack
  , prettySrcLoc, pushCallStack, renderStack, whoCreated, withFrozenCallStack
  ) where

import Base
