bin_PROGRAMS += alike
alike_SOURCES = src/cli/main.c
alike_LDADD = libalike.a
alike_LDFLAGS = $(PROGRAM_LDFLAGS) $(COLLECTOR_LDFLAGS)

libalike_a_SOURCES += \
	src/cli/batch.c src/cli/batch.h \
	src/cli/cache.c src/cli/cache.h \
	src/cli/check.c src/cli/check.h \
	src/cli/command.c src/cli/command.h \
	src/cli/compare.c \
	src/cli/diff.c src/cli/diff.h \
	src/cli/discover.c \
	src/cli/eval.c \
	src/cli/explore.c src/cli/explore.h \
	src/cli/fingerprint.c src/cli/fingerprint.h \
	src/cli/git.c src/cli/git.h \
	src/cli/help.c src/cli/help.h \
	src/cli/input.c src/cli/input.h \
	src/cli/interrupt.c src/cli/interrupt.h \
	src/cli/library.c src/cli/library.h \
	src/cli/merge.c \
	src/cli/option_table.c \
	src/cli/options.c src/cli/options.h \
	src/cli/output.c src/cli/output.h \
	src/cli/pool.c src/cli/pool.h \
	src/cli/progress.c src/cli/progress.h \
	src/cli/prove.c \
	src/cli/reduce.c \
	src/cli/repl/editor.c src/cli/repl/editor.h \
	src/cli/repl/job.c src/cli/repl/job.h \
	src/cli/repl/outline.c src/cli/repl/outline.h \
	src/cli/repl/splice.c src/cli/repl/splice.h \
	src/cli/repl/workspace.c src/cli/repl/workspace.h \
	src/cli/repl/repl.c \
	src/cli/scratch.c src/cli/scratch.h \
	src/cli/session.c src/cli/session.h \
	src/cli/since.c src/cli/since.h \
	src/cli/snapshot.c src/cli/snapshot.h \
	src/cli/stand_in.c \
	src/cli/supercompile.c src/cli/supercompile.h \
	src/cli/translate.c \
	src/cli/trial.c src/cli/trial.h \
	src/cli/type.c \
	src/cli/verify.c \
	src/cli/walk.c src/cli/walk.h \
	src/cli/words.c src/cli/words.h

dist_man1_MANS = docs/alike.1

completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = src/cli/completion/alike
