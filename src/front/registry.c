#include "front/registry.h"

#include "front/curry/curry.h"
#include "front/haskell/haskell.h"
#include "front/hll/hll.h"
#include "front/lambda/lambda.h"
#include "front/scheme/scheme.h"
#include "front/symmetric/symmetric.h"
#include "front/tip/tip.h"

#include <string.h>
#include <strings.h>

static const Language *const languages[] = {
    &hll_language,       &haskell_language, &lambda_language, &scheme_language,
    &symmetric_language, &ccl_language,     &tip_language,    &curry_language,
};

/* From the last dot of the file's name, or "". */
static const char *extension_of(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && !strchr(dot, '/') ? dot : "";
}

static const Language *with_extension(const char *extension)
{
    for (size_t i = 0; i < COUNT_OF(languages); i++)
        if (strcasecmp(languages[i]->extension, extension) == 0)
            return languages[i];
    return strcasecmp(extension, ".lhs") == 0 ? &haskell_language : NULL;
}

const Language *registry_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(languages); i++)
        if (strcasecmp(languages[i]->name, name) == 0)
            return languages[i];
    return with_extension(text_format(".%s", name));
}

bool registry_knows_extension(const char *path)
{
    return with_extension(extension_of(path)) != NULL;
}

const Language *registry_detect(const Source *source)
{
    const char *extension = extension_of(source->path);
    if (*extension == '\0' || strcasecmp(extension, ".hs") == 0)
        return haskell_recognises(source) ? &haskell_language : &hll_language;
    return with_extension(extension);
}

const char *registry_list(void)
{
    Text list = {0};
    for (size_t i = 0; i < COUNT_OF(languages); i++)
        text_printf(&list, "%s%s (%s)", i ? ", " : "", languages[i]->name, languages[i]->extension);
    return text_string(&list);
}
