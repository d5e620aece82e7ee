# Rules for the sources that a local.mk adds to GENERATED:
#
#   grammar/NAME.tab.c   from grammar/NAME.y, with grammar/NAME.tab.h
#   grammar/NAME.lex.c   from grammar/NAME.l, with grammar/NAME.lex.h
#   PATH.embed.c         from the text file PATH

%.tab.c %.tab.h: %.y
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(BISON) -Wall --header=$*.tab.h --output=$*.tab.c $<

%.lex.c %.lex.h: %.l
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(FLEX) --header-file=$*.lex.h --outfile=$*.lex.c $<

%.embed.c: % scripts/embed
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(srcdir)/scripts/embed $< >$@.part && mv $@.part $@

GENERATED_H = $(patsubst %.c,%.h,$(filter %.tab.c %.lex.c,$(GENERATED)))

# Until an object has been compiled once, make cannot know which of the headers it includes.
$(libalike_a_OBJECTS): | $(GENERATED_H)
.SECONDARY: $(GENERATED) $(GENERATED_H)

CLEANFILES += $(GENERATED) $(GENERATED_H)
EXTRA_DIST += grammar $(patsubst %.embed.c,%,$(filter %.embed.c,$(GENERATED)))
