#define RAND_cleanup() ((void)0)
