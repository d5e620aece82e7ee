module Test.Hspec
  ( module Test.Hspec.Expectations, ActionWith, Arg, Example, Spec, SpecWith, after, afterAll
  , afterAll_, after_, around, aroundAll, aroundAllWith, aroundAll_, aroundWith, around_, before
  , beforeAll, beforeAllWith, beforeAll_, beforeWith, before_, context, describe, example, fcontext
  , fdescribe, fit, focus, fspecify, hspec, ignoreSubject, it, mapSubject, parallel, pending
  , pendingWith, runIO, sequential, specify, xcontext, xdescribe, xit, xspecify
  ) where

import Test.Hspec.Expectations
