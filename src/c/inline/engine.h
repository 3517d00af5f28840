#define ENGINE_cleanup() ((void)0)
