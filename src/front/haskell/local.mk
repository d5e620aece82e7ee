# The syntax, which Curry shares.
libalike_a_SOURCES += \
	src/front/haskell/build.c src/front/haskell/build.h \
	src/front/haskell/fixity.c src/front/haskell/fixity.h \
	src/front/haskell/literal.c \
	src/front/haskell/parse.c \
	src/front/haskell/skip.c src/front/haskell/skip.h \
	src/front/haskell/syntax.c src/front/haskell/syntax.h \
	src/front/haskell/tokens.c src/front/haskell/tokens.h

GENERATED += grammar/haskell.tab.c grammar/haskell.lex.c

libalike_a_SOURCES += \
	src/front/haskell/block.c src/front/haskell/block.h \
	src/front/haskell/check.c src/front/haskell/check.h \
	src/front/haskell/claims.c src/front/haskell/claims.h \
	src/front/haskell/data.c src/front/haskell/data.h \
	src/front/haskell/desugar.c src/front/haskell/desugar.h \
	src/front/haskell/faithful.c src/front/haskell/faithful.h \
	src/front/haskell/generate.c src/front/haskell/generate.h \
	src/front/haskell/haskell.c src/front/haskell/haskell.h \
	src/front/haskell/infer.c src/front/haskell/infer.h \
	src/front/haskell/instance.c src/front/haskell/instance.h \
	src/front/haskell/language.c \
	src/front/haskell/methods.c src/front/haskell/methods.h \
	src/front/haskell/modules.c src/front/haskell/modules.h \
	src/front/haskell/notation.h \
	src/front/haskell/present.c src/front/haskell/present.h \
	src/front/haskell/print.c \
	src/front/haskell/property.c src/front/haskell/property.h \
	src/front/haskell/resolve.c src/front/haskell/resolve.h \
	src/front/haskell/resolver.c src/front/haskell/resolver.h \
	src/front/haskell/scope.c src/front/haskell/scope.h \
	src/front/haskell/show.c \
	src/front/haskell/tree.h \
	src/front/haskell/types.c src/front/haskell/types.h \
	src/front/haskell/widths.c src/front/haskell/widths.h \
	src/front/haskell/world.c src/front/haskell/world.h

GENERATED += \
	src/front/haskell/library/Bool.hs.embed.c \
	src/front/haskell/library/Char.hs.embed.c \
	src/front/haskell/library/Either.hs.embed.c \
	src/front/haskell/library/Function.hs.embed.c \
	src/front/haskell/library/Int.hs.embed.c \
	src/front/haskell/library/List.hs.embed.c \
	src/front/haskell/library/Maybe.hs.embed.c \
	src/front/haskell/library/Ord.hs.embed.c \
	src/front/haskell/library/Prelude.hs.embed.c \
	src/front/haskell/library/QuickCheck.hs.embed.c \
	src/front/haskell/library/Tip.hs.embed.c \
	src/front/haskell/library/Tuple.hs.embed.c \
	src/front/haskell/library/Word.hs.embed.c
