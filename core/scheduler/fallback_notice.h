// Tells the user which outputs are being heard, whenever that changes.
#pragma once

#include "scheduler/scheduler.h"

void standing_tell(Scheduler *scheduler, Route *route);

// Calls scheduler_on_unheard, once, when the time has come.
void standing_check_console(Scheduler *scheduler);
