"""Thickness measurement reports on the IACS forms TM1 to TM7 and their CSR variants."""
