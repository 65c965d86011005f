huffman_add_pytest_files()
