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
    const char *description;
} Finding;

static const Finding findings[] = {
    [STANDING_CONTRARY] = {"not-as-stated", "error", "A law is refuted, or a nonlaw is proved."},
    [STANDING_UNKNOWN] = {"unknown", "warning", "A claim is neither proved nor refuted."},
    [STANDING_ERROR] = {"bad-input", "error", "A file cannot be read."},
};

static json_t *rules(void)
{
    json_t *all = json_array();
    for (size_t i = STANDING_CONTRARY; i < COUNT_OF(findings); i++)
        json_array_append_new(all, json_pack("{s:s, s:{s:s}, s:{s:s}}", "id", findings[i].id,
                                             "shortDescription", "text", findings[i].description,
                                             "defaultConfiguration", "level", findings[i].level));
    return all;
}

static json_t *location(const Ruling *ruling)
{
    const char *uri =
        text_format("%s%s", ruling->file[0] == '/' ? "file://" : "", escape_uri(ruling->file));
    json_t *place = json_pack("{s:{s:s}}", "artifactLocation", "uri", uri);
    if (ruling->position.line && ruling->position.column)
        json_object_set_new(place, "region",
                            json_pack("{s:I, s:I}", "startLine", (json_int_t)ruling->position.line,
                                      "startColumn", (json_int_t)ruling->position.column));
    return json_pack("{s:o, s:[{s:o}]}", "physicalLocation", place, "logicalLocations", "name",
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

static json_t *result(const Ruling *ruling)
{
    const Finding *finding = &findings[ruling_standing(ruling)];
    const char *message =
        ruling->error ? ruling->error
                      : text_format("%s\n%s", verdict_complaint(ruling), verdict_details(ruling));
    return json_pack("{s:s, s:s, s:{s:o}, s:[o], s:{s:o}}", "ruleId", finding->id, "level",
                     finding->level, "message", "text", json_text(literal_message(message)),
                     "locations", location(ruling), "properties", "claim",
                     json_text(ruling->claim));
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
