subdir('librarian')
