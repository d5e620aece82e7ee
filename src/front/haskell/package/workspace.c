#include "front/haskell/package/workspace.h"

#include "base/guard.h"
#include "front/haskell/package/description.h"

#include <string.h>

typedef struct Folder Folder;
typedef VECTOR(Folder *) Folders;

/* What is known of a folder. */
struct Folder {
    const char *path;
    Folder *above;                  /* Or null. */
    const Project *project;         /* Of the nearest cabal.project, or null. */
    bool is_read;                   /* `description` has been looked for. */
    const Description *description; /* Or null. */
    Folders peers;                  /* If it is a package: it, and the others of its project. */
    const Component *stray;         /* For the files in it that it does not build. */
};

struct Workspace {
    const Settings *settings;
    CppBuild *build;          /* Or null. */
    Diagnostics *diagnostics; /* Of the request at hand. */
    const Component *plain;
    Map folders;    /* By identity. */
    Map components; /* By their Stanza, and by its signature. */
};

/* Folders */

static void warn(const Workspace *workspace, const Diagnostics *found, const char *path)
{
    for (size_t at = 0; at < found->list.count; at++) {
        const Diagnostic *one = &found->list.items[at];
        bool is_error = one->severity == SEVERITY_ERROR;
        diagnose_warning(workspace->diagnostics, one->span, "%s%s", one->message,
                         is_error ? text_format("; so %s is passed over", path) : "");
        if (is_error)
            return;
    }
}

/* Null if there is no such folder. */
static Folder *folder_at(Workspace *workspace, const char *path)
{
    const Symbol *identity = path_identity(path);
    Folder *folder = identity ? map_get(&workspace->folders, identity) : NULL;
    if (folder || !identity)
        return folder;
    folder = NEW(Folder);
    map_put(&workspace->folders, identity, folder);
    const char *above = path_above(path), *project = path_join(path, "cabal.project");
    folder->path = path;
    folder->above = above ? folder_at(workspace, above) : NULL;
    folder->project = folder->above ? folder->above->project : NULL;
    if (path_is_file(project)) {
        Diagnostics found = {0};
        folder->project = project_read(project, &found);
        warn(workspace, &found, project);
    }
    return folder;
}

/* A .cabal file comes before the package.yaml that it may have been made from. */
static const char *find_description(const Workspace *workspace, const Folder *folder)
{
    Paths found = path_matches(folder->path, "*.cabal"), files = {0};
    for (size_t at = 0; at < found.count; at++)
        if (path_is_file(found.items[at]))
            VECTOR_PUSH(&files, found.items[at]);
    if (files.count > 1)
        diagnose_warning(workspace->diagnostics, (Span){0},
                         "a folder has one package, so %s is passed over for %s", files.items[1],
                         files.items[0]);
    const char *path = files.count > 0 ? files.items[0] : path_join(folder->path, "package.yaml");
    return path_is_file(path) ? path : NULL;
}

static const Description *description_in(const Workspace *workspace, Folder *folder)
{
    const char *path = folder->is_read ? NULL : find_description(workspace, folder);
    folder->is_read = true;
    if (path) {
        Diagnostics found = {0};
        folder->description = description_read(path, folder->project, &found);
        warn(workspace, &found, path);
    }
    return folder->description;
}

/* The packages that are built with the one in `folder`, if any, which comes first. */
static Folders peers_of(Workspace *workspace, Folder *folder)
{
    if (folder->peers.count > 0)
        return folder->peers;
    if (description_in(workspace, folder))
        VECTOR_PUSH(&folder->peers, folder);
    for (size_t at = 0; folder->project && at < folder->project->folders.count; at++) {
        Folder *peer = folder_at(workspace, folder->project->folders.items[at]);
        if (peer && peer != folder && description_in(workspace, peer))
            VECTOR_PUSH(&folder->peers, peer);
    }
    return folder->peers;
}

/* Components */

static void add_option(Component *component, CppSettings *cpp, Phrase option)
{
    const char *text = option.text;
    if (strncmp(text, "-X", 2) == 0)
        extensions_add(&component->extensions, text + 2, option.span);
    else if (strncmp(text, "-D", 2) == 0 || strncmp(text, "-U", 2) == 0)
        VECTOR_PUSH(&cpp->macros, text);
    else if (text_starts_with(text, "-pgmL"))
        cpp->has_own_unlit = true;
    else if (strcmp(text, "-F") == 0 || text_starts_with(text, "-pgmP")
             || text_starts_with(text, "-fplugin"))
        extensions_taint(&component->extensions, text_format("the option %s", text), option.span);
}

/* Each may list several, with colons between. */
static void add_flagged_folders(Component *component, FlagValues lists)
{
    for (size_t at = 0; at < lists.count; at++) {
        Paths folders = path_split_list(lists.items[at]);
        for (size_t next = 0; next < folders.count; next++)
            VECTOR_PUSH(&component->folders, folders.items[next]);
    }
}

/* Without its libraries. `package` is null for a stanza that stands for none. */
static Component *component_new(const Workspace *workspace, const Stanza *stanza,
                                const char *package)
{
    const Settings *settings = workspace->settings;
    Component *component = NEW(Component);
    CppSettings *cpp = NEW(CppSettings);
    *component =
        (Component){.package = package, .extensions = extensions_default(DIALECT_OF_HASKELL)};
    component->extensions.cpp = cpp;
    cpp->is_complete = true;
    cpp->build = workspace->build;
    cpp->component =
        package ? text_format("%s:%s", package, stanza->is_library ? stanza->name : "*") : "";
    for (size_t at = 0; at < stanza->options.count; at++)
        add_option(component, cpp, stanza->options.items[at]);
    for (size_t at = 0; at < settings->extensions.count; at++)
        extensions_add(&component->extensions, settings->extensions.items[at], (Span){0});
    for (size_t at = 0; at < settings->macros.count; at++)
        VECTOR_PUSH(&cpp->macros, text_format("-D%s", settings->macros.items[at]));
    if (stanza->mixin)
        extensions_taint(&component->extensions, "the field mixins", stanza->mixin->span);

    for (size_t at = 0; at < stanza->folders.count; at++)
        VECTOR_PUSH(&component->folders, stanza->folders.items[at]);
    add_flagged_folders(component, settings->source_folders);
    for (size_t at = 0; at < stanza->includes.count; at++)
        VECTOR_PUSH(&cpp->folders, *stanza->includes.items[at] ? stanza->includes.items[at] : ".");
    for (size_t at = 0; at < settings->include_folders.count; at++)
        VECTOR_PUSH(&cpp->folders, settings->include_folders.items[at]);
    component->is_library = package && stanza->is_library;
    component->exposed_names = stanza->exposed;
    for (size_t at = 0; at < stanza->exposed.count; at++)
        map_add(&component->exposed, stanza->exposed.items[at]);
    for (size_t at = 0; at < stanza->hidden.count; at++)
        map_add(&component->hidden, stanza->hidden.items[at]);
    return component;
}

/* A stanza, and the package that has it. */
typedef struct Target {
    Folder *package;
    const Stanza *stanza;
} Target;

typedef VECTOR(Target) Targets;

static Targets targets_around(Workspace *workspace, Folder *folder)
{
    Targets targets = {0};
    Folders peers = peers_of(workspace, folder);
    for (size_t at = 0; at < peers.count; at++)
        for (size_t next = 0; next < peers.items[at]->description->stanzas.count; next++)
            VECTOR_PUSH(&targets, (Target){peers.items[at],
                                           peers.items[at]->description->stanzas.items[next]});
    return targets;
}

static bool has_symbol(Symbols symbols, const char *text)
{
    const Symbol *symbol = symbol_of(text);
    for (size_t at = 0; at < symbols.count; at++)
        if (symbols.items[at] == symbol)
            return true;
    return false;
}

static bool depends_on(Target user, Target library)
{
    const char *package = library.package->description->name, *name = library.stanza->name;
    Symbols needs = user.stanza->needs;
    if (!library.stanza->is_library || library.stanza == user.stanza)
        return false;
    if (has_symbol(needs, text_format("%s:%s", package, *name ? name : package)))
        return true;
    return *name ? user.package == library.package && has_symbol(needs, name)
                 : has_symbol(needs, package);
}

/* All that bears on how the modules of a stanza are read. */
static const Symbol *signature_of(Target target, Targets libraries)
{
    const Stanza *stanza = target.stanza;
    Text text = {0};
    text_printf(&text, "%p %p", (void *)target.package,
                stanza->is_library || stanza->mixin ? (const void *)stanza : NULL);
    for (size_t at = 0; at < stanza->options.count; at++)
        text_printf(&text, "\n%s", stanza->options.items[at].text);
    for (size_t at = 0; at < stanza->folders.count; at++)
        text_printf(&text, "\n-i%s", stanza->folders.items[at]);
    for (size_t at = 0; at < stanza->includes.count; at++)
        text_printf(&text, "\n-I%s", stanza->includes.items[at]);
    for (size_t at = 0; at < libraries.count; at++)
        text_printf(&text, "\n%p", (const void *)libraries.items[at].stanza);
    return symbol_of(text_string(&text));
}

static void add_version(CppSettings *cpp, const Description *package)
{
    if (package->name && package->version)
        VECTOR_PUSH(&cpp->packages, text_format("%s-%s", package->name, package->version));
}

/* For MIN_VERSION_: a package of the project takes the place of GHC's own of that name. */
static void add_versions(Component *component, Target target, Targets libraries)
{
    CppSettings *cpp = COPY_ARRAY(CppSettings, component->extensions.cpp, 1);
    add_version(cpp, target.package->description);
    for (size_t at = 0; at < libraries.count; at++)
        add_version(cpp, libraries.items[at].package->description);
    /* Other stanzas share a component, whatever they need. */
    for (size_t at = 0; target.stanza->is_library && at < target.stanza->needs.count; at++)
        VECTOR_PUSH(&cpp->needs, target.stanza->needs.items[at]->text);
    component->extensions.cpp = cpp;
}

static const Component *component_of(Workspace *workspace, Target target)
{
    guard_stack();
    Component *component = map_get(&workspace->components, target.stanza);
    if (component)
        return component;
    Targets around = targets_around(workspace, target.package), libraries = {0};
    for (size_t at = 0; at < around.count; at++)
        if (depends_on(target, around.items[at]))
            VECTOR_PUSH(&libraries, around.items[at]);
    const Symbol *signature = signature_of(target, libraries);
    const Component *twin = map_get(&workspace->components, signature);
    if (twin) {
        map_put(&workspace->components, target.stanza, twin);
        return twin;
    }
    component = component_new(workspace, target.stanza, target.package->description->name);
    add_versions(component, target, libraries);
    map_put(&workspace->components, target.stanza, component);
    map_put(&workspace->components, signature, component);
    for (size_t at = 0; at < libraries.count; at++) {
        const Component *library = component_of(workspace, libraries.items[at]);
        VECTOR_PUSH(&component->libraries, library);
    }
    return component;
}

static const Component *stray_component(Workspace *workspace, Folder *folder, Targets around)
{
    if (folder->stray)
        return folder->stray;
    Component *component = component_new(workspace, &(Stanza){0}, NULL);
    for (size_t at = 0; at < around.count; at++)
        if (around.items[at].stanza->is_library) {
            const Component *library = component_of(workspace, around.items[at]);
            VECTOR_PUSH(&component->libraries, library);
        }
    return folder->stray = component;
}

/* Files */

/* From "A/B.hs" to "A.B". */
static const char *module_at(const char *relative)
{
    Text name = {0};
    for (; *relative && *relative != '.'; relative++)
        text_add_char(&name, *relative == '/' ? '.' : *relative);
    return text_string(&name);
}

/* How surely a stanza builds the file at an absolute path; 0 if it does not. Best is to list it,
   and next to have it in a deep folder. The folder of the package holds all sorts of files. */
static size_t claim_on(Target target, const char *file)
{
    const Stanza *stanza = target.stanza;
    size_t best = 0;
    for (size_t at = 0; at < stanza->folders.count; at++) {
        const Symbol *folder = path_identity(stanza->folders.items[at]);
        if (!folder || strncmp(file, folder->text, folder->length) != 0
            || file[folder->length] != '/')
            continue;
        const char *relative = file + folder->length + 1, *module = module_at(relative);
        if (has_symbol(stanza->exposed, module) || has_symbol(stanza->hidden, module)
            || (stanza->main && strcmp(path_join("", stanza->main), relative) == 0))
            return SIZE_MAX - !stanza->is_library;
        bool is_inferred = stanza->is_library && stanza->exposed.count == 0;
        if (folder->length > best && (is_inferred || folder != path_identity(target.package->path)))
            best = folder->length;
    }
    return best;
}

Workspace *workspace_new(const Settings *settings)
{
    return workspace_for_build(settings, NULL);
}

Workspace *workspace_for_build(const Settings *settings, CppBuild *build)
{
    Workspace *workspace = NEW(Workspace);
    workspace->settings = settings;
    workspace->build = build;
    workspace->plain = component_new(workspace, &(Stanza){0}, NULL);
    return workspace;
}

const Component *workspace_plain_component(const Workspace *workspace)
{
    return workspace->plain;
}

const Component *workspace_component(Workspace *workspace, const char *path,
                                     Diagnostics *diagnostics)
{
    workspace->diagnostics = diagnostics;
    Folder *folder = path_is_file(path) ? folder_at(workspace, path_folder(path)) : NULL;
    if (!folder)
        return workspace->plain;
    const char *slash = strrchr(path, '/');
    const char *file = path_join(path_identity(folder->path)->text, slash ? slash + 1 : path);
    Folder *top = folder; /* Of its project. */
    while (top->above && top->above->project == top->project)
        top = top->above;
    while (folder && !description_in(workspace, folder))
        folder = folder->above;
    folder = folder ? folder : top;

    Targets around = targets_around(workspace, folder);
    const Target *best = NULL;
    size_t strongest = 0;
    for (size_t at = 0; at < around.count; at++) {
        if (best && best->package == folder && around.items[at].package != folder)
            break;
        size_t strength = claim_on(around.items[at], file);
        best = strength > strongest ? &around.items[at] : best;
        strongest = strength > strongest ? strength : strongest;
    }
    if (best)
        return component_of(workspace, *best);
    return around.count > 0 ? stray_component(workspace, folder, around) : workspace->plain;
}
