#include "input/architecture.h"

#include "base/array.h"
#include "store/types.h"

static const struct {
    const char *name;
    uint8_t object_type, shareable_type;
} architectures[] = {
    [VH_VAX] = { "VAX", VH_TYPE_VAX_OBJECT, VH_TYPE_VAX_SHARE },
    [VH_ALPHA] = { "Alpha", VH_TYPE_ALPHA_OBJECT, VH_TYPE_ALPHA_SHARE },
    [VH_I64] = { "I64", VH_TYPE_I64_OBJECT, VH_TYPE_I64_SHARE },
};

const char *vh_architecture_name(vh_architecture architecture)
{
    return architectures[architecture].name;
}

vh_architecture vh_architecture_of(uint8_t library_type)
{
    for (size_t i = 0; i < ARRAY_LENGTH(architectures); i++)
        if (library_type == architectures[i].object_type ||
            library_type == architectures[i].shareable_type)
            return (vh_architecture)i;
    return VH_VAX;
}

uint8_t vh_architecture_library_type(vh_architecture architecture, bool shareable)
{
    return shareable ? architectures[architecture].shareable_type
                     : architectures[architecture].object_type;
}
