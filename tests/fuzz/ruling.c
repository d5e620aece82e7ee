/* ruling.c: the target for stored reports. */
#include "fuzz/readers.h"
#include "report/json.h"
#include "report/report.h"

#include <stdlib.h>

/* A line of a shard or a baseline, which is then written in every format. */
void read_ruling(const Source *source)
{
    json_prepare();
    const char *problem = NULL;
    const Ruling *ruling = ruling_from_json(source->text, source->length, &problem);
    if (!ruling == !problem)
        abort();
    const char *const formats[] = {"text", "json", "junit", "tap", "sarif"};
    for (size_t i = 0; ruling && i < COUNT_OF(formats); i++) {
        Report report = {.format = format_named(formats[i])};
        Text out = {0};
        report_add(&report, &out, ruling);
        report_finish(&report, &out, 0);
    }
}
