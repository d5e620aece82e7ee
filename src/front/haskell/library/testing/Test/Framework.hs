module Test.Framework
  ( ColorMode (ColorAlways, ColorAuto, ColorNever), CompleteRunnerOptions, CompleteTestOptions
  , RunnerOptions
  , RunnerOptions' (RunnerOptions, ropt_color_mode, ropt_hide_successes, ropt_list_only
      , ropt_test_options, ropt_test_patterns, ropt_threads, ropt_xml_nested, ropt_xml_output)
  , Seed (FixedSeed, RandomSeed), SuppliedRunnerOptions, Test, TestName, TestOptions
  , TestOptions' (TestOptions, topt_maximum_generated_tests, topt_maximum_test_depth
      , topt_maximum_test_size, topt_maximum_unsuitable_generated_tests, topt_seed, topt_timeout)
  , TestPattern, buildTest, buildTestBracketed, defaultMain, defaultMainWithArgs
  , defaultMainWithOpts, interpretArgs, interpretArgsOrExit, mutuallyExclusive, newSeededStdGen
  , newStdGenWithKnownSeed, optionsDescription, plusTestOptions, testGroup
  ) where
