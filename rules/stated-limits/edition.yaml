title: Limits stated on the survey record, for ships whose society's books are not held
book: stated-limits
