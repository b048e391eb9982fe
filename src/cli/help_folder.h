/* help_folder.h - where the shipped help is, found from the program's own place. */
#ifndef CLI_HELP_FOLDER_H
#define CLI_HELP_FOLDER_H

/* The caller frees it. NULL if there is none near the program. */
char *find_help_folder(const char *program_name);

#endif
