libalike_a_SOURCES += \
	src/front/lambda/beta.c src/front/lambda/beta.h \
	src/front/lambda/compile.c src/front/lambda/compile.h \
	src/front/lambda/data.c src/front/lambda/data.h \
	src/front/lambda/decode.c src/front/lambda/decode.h \
	src/front/lambda/encode.c src/front/lambda/encode.h \
	src/front/lambda/equate.c src/front/lambda/equate.h \
	src/front/lambda/erase.c src/front/lambda/erase.h \
	src/front/lambda/evaluate.c src/front/lambda/evaluate.h \
	src/front/lambda/export.c src/front/lambda/export.h \
	src/front/lambda/lambda.c src/front/lambda/lambda.h \
	src/front/lambda/notation.c src/front/lambda/notation.h \
	src/front/lambda/retell.c src/front/lambda/retell.h

GENERATED += grammar/lambda.tab.c grammar/lambda.lex.c \
	src/front/lambda/lambda_runtime.hll.embed.c
