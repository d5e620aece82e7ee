# make bench [ONLY='pairs scaling'] [PEER=COMMAND]

BENCH_TOOLS = benchmarks/empty benchmarks/inside benchmarks/measure
EXTRA_PROGRAMS += $(BENCH_TOOLS)
CLEANFILES += $(BENCH_TOOLS)

benchmarks_empty_LDADD =
benchmarks_empty_LDFLAGS = $(PROGRAM_LDFLAGS) -Wl,--no-as-needed
benchmarks_inside_LDADD = libalike.a
benchmarks_inside_LDFLAGS =
benchmarks_measure_LDADD =
benchmarks_measure_LDFLAGS =

.PHONY: bench bench-tools
bench-tools: $(BENCH_TOOLS)
bench: $(bin_PROGRAMS) bench-tools
	@ALIKE_BUILD='$(abs_builddir)' PEER='$(PEER)' $(srcdir)/benchmarks/run $(ONLY)
