// liblo's header. On Windows it brings the system's, which has a CALLBACK of its own.
#pragma once

#pragma push_macro("CALLBACK")
#undef CALLBACK
#include <lo/lo.h>
#pragma pop_macro("CALLBACK")
