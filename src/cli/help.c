#include "cli/help.h"

#include "cli/options.h"
#include "front/registry.h"

#include <string.h>

enum {
    COMMAND_COLUMN = 35,
    OPTION_COLUMN = 26,
};

/* Two columns. A long left one has a line to itself. */
static void print_row(Text *out, size_t column, const char *left, const char *right)
{
    text_printf(out, "  %s", left);
    size_t used = 2 + strlen(left);
    if (used + 2 > column) {
        text_add_char(out, '\n');
        used = 0;
    }
    text_add_spaces(out, column - used);
    text_printf(out, "%s\n", right);
}

/* "prove, compare: " before one of several meanings of an option, unless it is the usual one. */
static const char *context_of(const Option *option, unsigned commands)
{
    bool ambiguous = false;
    for (const Option *other = option_table; other->name; other++)
        ambiguous |= other != option && (other->commands & commands)
                     && strcmp(other->name, option->name) == 0;
    Text names = {0};
    size_t count = 0;
    for (const Command *command = command_table; command->name; command++)
        if (option->commands & command->bit)
            text_printf(&names, "%s%s", count++ ? ", " : "", command->name);
    return ambiguous && count <= 2 ? text_format("%s: ", text_string(&names)) : "";
}

static void print_option(Text *out, const Option *option, unsigned commands)
{
    Text usage = {0};
    if (option->letter)
        text_printf(&usage, "-%c, ", option->letter);
    text_printf(&usage, "--%s", option->name);
    if (option->value)
        text_printf(&usage, option->kind == OPTION_SWITCH ? " [%s]" : " %s", option->value);
    const char *initial = option->initial ? text_format(" (default: %s)", option->initial) : "";
    print_row(out, OPTION_COLUMN, text_string(&usage),
              text_format("%s%s%s", context_of(option, commands), option->help, initial));
}

static void print_options(Text *out, unsigned commands)
{
    text_add(out, "\nOptions:\n");
    for (const Option *option = option_table; option->name; option++)
        if (option->commands & commands)
            print_option(out, option, commands);
}

static void print_overview(Text *out)
{
    text_add(out, "Usage: alike COMMAND [OPERAND]... [OPTION]...\n"
                  "May this term replace that one? The answer is a checked proof, a counterexample "
                  "or \"unknown\".\n\n"
                  "  alike prove 'reverse (reverse xs) = xs'\n\n"
                  "Commands:\n");
    for (const Command *command = command_table; command->name; command++)
        print_row(out, COMMAND_COLUMN, text_format("%s %s", command->name, command->operands),
                  command->summary);
    text_add(out, "\nWithout TERM a command takes FILE's goal, and - is standard input.\n"
                  "alike COMMAND --help lists the options that apply to one command.\n");
    print_options(out, FOR_ALL);
    text_printf(out, "\nLanguages: %s\n", registry_list());
    text_add(out, "\nExit status: 0 proved or done, 1 refuted or rejected, 2 bad usage or input, "
                  "3 unknown\n");
}

void help_print(Text *out, const Command *command)
{
    if (!command) {
        print_overview(out);
        return;
    }
    text_printf(out, "Usage: alike %s %s [OPTION]...\n  %s\n", command->name, command->operands,
                command->summary);
    print_options(out, command->bit);
}
