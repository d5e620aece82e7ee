libalike_a_SOURCES += \
	src/conjecture/classes.c src/conjecture/classes.h \
	src/conjecture/conjecture.c src/conjecture/conjecture.h \
	src/conjecture/enumerate.c src/conjecture/enumerate.h \
	src/conjecture/expression.c src/conjecture/expression.h \
	src/conjecture/laws.c src/conjecture/laws.h \
	src/conjecture/premises.c src/conjecture/premises.h \
	src/conjecture/schemas.c src/conjecture/schemas.h \
	src/conjecture/signature.c src/conjecture/signature.h \
	src/conjecture/state.c src/conjecture/state.h \
	src/conjecture/testing.c src/conjecture/testing.h \
	src/conjecture/vocabulary.c src/conjecture/vocabulary.h
