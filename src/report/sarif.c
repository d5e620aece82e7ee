/* SARIF 2.1.0. Code scanning services raise an alert for every result, so a claim that came out
   as stated has none. */
#include "config.h"
#include "report/escape.h"
#include "report/json.h"
#include "report/report.h"
#include "report/verdict.h"

#define SCHEMA                                                                                     \
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"

typedef struct Finding {
    const char *id;
    const char *level;
    const char *summary;
    const char *description;
    const char *help;
} Finding;

static const Finding findings[] = {
    [STANDING_CONTRARY] = {"not-as-stated", "error", "A law is refuted, or a nonlaw is proved.",
                           "A law has inputs on which its two sides differ, or a claim that is "
                           "stated to be false has a proof that the kernel accepted.",
                           "Run the counterexample in the message with alike eval, and correct the "
                           "claim or the definitions. If only partial or infinite inputs refute "
                           "the claim, state it as a total law, or use --total."},
    [STANDING_UNKNOWN] = {"unknown", "warning", "A claim is neither proved nor refuted.",
                          "Neither a proof nor a counterexample was found within the limits, or "
                          "the claim depends on something that is not supported.",
                          "The message gives the reason. If it shows where the search stuck, state "
                          "that as a law before the claim. Otherwise raise --timeout, --budget or "
                          "--memory."},
    [STANDING_ERROR] = {"bad-input", "error", "A file cannot be read.",
                        "A file is missing, or has an error of syntax, scope or type, so none of "
                        "its claims was checked.",
                        "Correct the error in the message. Run alike check on the file to see all "
                        "of its errors."},
};

static json_t *rule(const Finding *finding)
{
    return json_pack("{s:s, s:{s:s}, s:{s:s}, s:{s:s}, s:{s:s}}", "id", finding->id,
                     "shortDescription", "text", finding->summary, "fullDescription", "text",
                     finding->description, "help", "text", finding->help, "defaultConfiguration",
                     "level", finding->level);
}

static json_t *rules(void)
{
    json_t *all = json_array();
    for (size_t i = STANDING_CONTRARY; i < COUNT_OF(findings); i++)
        json_array_append_new(all, rule(&findings[i]));
    return all;
}

/* GitHub requires all four numbers. What has no place is put at the start of its file, and what has
   no end is a point. */
static json_t *region(const Ruling *ruling)
{
    Position start =
        ruling->position.line && ruling->position.column ? ruling->position : (Position){1, 1};
    Position end = ruling->end.line && ruling->end.column ? ruling->end : start;
    return json_pack("{s:I, s:I, s:I, s:I}", "startLine", (json_int_t)start.line, "startColumn",
                     (json_int_t)start.column, "endLine", (json_int_t)end.line, "endColumn",
                     (json_int_t)end.column);
}

static json_t *location(const Ruling *ruling)
{
    const char *uri =
        text_format("%s%s", ruling->file[0] == '/' ? "file://" : "", escape_uri(ruling->file));
    return json_pack("{s:{s:{s:s}, s:o}, s:[{s:o}]}", "physicalLocation", "artifactLocation", "uri",
                     uri, "region", region(ruling), "logicalLocations", "name",
                     json_text(ruling->name));
}

/* In a message, "[text](target)" is a link and "{0}" a placeholder. */
static const char *literal_message(const char *text)
{
    Text out = {0};
    for (const char *at = text; *at; at++) {
        if (*at == '{' || *at == '}')
            text_add_char(&out, *at);
        if (*at == ']' && at[1] == '(')
            text_add_char(&out, '\\');
        text_add_char(&out, *at);
    }
    return text_string(&out);
}

static const char *baseline_state(Change change)
{
    static const char *const states[] = {[CHANGE_NEW] = "new",
                                         [CHANGE_WORSE] = "updated",
                                         [CHANGE_SAME] = "unchanged",
                                         [CHANGE_BETTER] = "updated"};
    return states[change];
}

static json_t *result(const Ruling *ruling)
{
    const Finding *finding = &findings[ruling_standing(ruling)];
    const char *cause =
        ruling_standing(ruling) == STANDING_UNKNOWN ? cause_name(ruling->cause) : NULL;
    const char *message =
        ruling->error ? ruling->error
                      : text_format("%s\n%s", verdict_complaint(ruling), verdict_details(ruling));
    const char *level = ruling->excuse == EXCUSE_BASELINE ? "note" : finding->level;
    return json_pack("{s:s, s:s, s:s*, s:{s:o}, s:[o], s:{s:o, s:s*}}", "ruleId", finding->id,
                     "level", level, "baselineState", baseline_state(ruling->change), "message",
                     "text", json_text(literal_message(message)), "locations", location(ruling),
                     "properties", "claim", json_text(ruling->claim), "cause", cause);
}

static void print_log(const Report *report, Text *out)
{
    json_prepare();
    json_t *results = json_array();
    for (size_t i = 0; i < report->rulings.count; i++)
        if (ruling_standing(report->rulings.items[i]) != STANDING_AS_STATED)
            json_array_append_new(results, result(report->rulings.items[i]));
    json_t *tool = json_pack("{s:{s:s, s:s, s:o}}", "driver", "name", "alike", "version",
                             PACKAGE_VERSION, "rules", rules());
    json_t *run =
        json_pack("{s:o, s:[{s:b}], s:s, s:o}", "tool", tool, "invocations", "executionSuccessful",
                  report->unfinished == 0, "columnKind", "unicodeCodePoints", "results", results);
    json_t *log =
        json_pack("{s:s, s:s, s:[o]}", "$schema", SCHEMA, "version", "2.1.0", "runs", run);
    text_printf(out, "%s\n", json_dumps(log, JSON_INDENT(2)));
}

const Format format_sarif = {"sarif", .finish = print_log};
