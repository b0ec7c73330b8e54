table: checklist
title: Checklist
about: Answers to the requirements that are only yes or no.
key: [item, part]
columns:
  item: {type: text, about: Id of the check}
  part: {type: text, optional: true, about: 'The part answered for, as in the finding''s subject. Blank answers for all'}
  answer: {type: flag, about: Yes where the statement is true of the ship}
