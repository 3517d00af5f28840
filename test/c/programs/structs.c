#include "tour.h"
void structs(void) {}
