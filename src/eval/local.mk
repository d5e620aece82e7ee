libalike_a_SOURCES += \
	src/eval/code.h src/eval/compile.c \
	src/eval/domain.c src/eval/domain.h src/eval/form.c src/eval/grammar.h \
	src/eval/fingerprint.c src/eval/fingerprint.h \
	src/eval/heap.c src/eval/heap.h \
	src/eval/holes.c \
	src/eval/machine.c src/eval/machine.h \
	src/eval/native.c src/eval/native.h \
	src/eval/number.h \
	src/eval/readback.c src/eval/readback.h \
	src/eval/sample.c src/eval/sample.h \
	src/eval/standin.c src/eval/standin.h \
	src/eval/strict.c src/eval/strict.h
