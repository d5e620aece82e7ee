#include "front/surface/rename/remark.h"

static const Remark remarks[] = {
    {"property", .arguments = 0},
    {"again", .arguments = 0},
    {"once", .arguments = 0},
    {"noShrinking", .arguments = 0},
    {"verbose", .arguments = 0},
    {"verboseShrinking", .arguments = 0},
    {"withMaxSuccess", .arguments = 1},
    {"counterexample", .arguments = 1},
    {"printTestCase", .arguments = 1},
    {"whenFail", .arguments = 1},
    {"whenFail'", .arguments = 1},
    {"label", .arguments = 1, .label = 1},
    {"collect", .arguments = 1, .label = 1},
    {"tabulate", .arguments = 2, .label = 2},
    {"coverTable", .arguments = 2, .label = 2},
    {"classify", .arguments = 2, .condition = 1, .label = 2},
    {"cover", .arguments = 3, .condition = 2, .label = 3},
    {"checkCoverage", .arguments = 0, .model = "coverage"},
    {"checkCoverageWith", .arguments = 1, .model = "coverage"},
    {"within", .arguments = 1, .model = "time"},
    {"mapSize", .arguments = 1, .model = "sizes"},
};

const Remark *remark_of(const Entity *entity)
{
    for (size_t at = 0; at < COUNT_OF(remarks); at++)
        if (entity_is(entity, "Test.QuickCheck", remarks[at].name))
            return &remarks[at];
    return NULL;
}
