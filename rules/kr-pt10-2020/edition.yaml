title: Korean Register, Pt 10 Small Steel Ships, the clauses amended in 2020
extends: kr-pt10-2019
contracts_from: 2020-07-01
notes:
  - The text says only 2020 and gives no scope. Contracts from 1 July 2020, for ships under 90 m, is assumed.
wording_changes:
  - {clause: Pt 10 Ch 1 204 and Pt 3 Ch 1 205, text: Equivalence is now judged under Pt 1 Ch 1.}
  - {clause: Guidance Pt 10 Ch 4 102, text: 'Contact with fishing gear also calls for special thought on the shell, unless fenders protect it. No figure is given.'}
  - {clause: Pt 10 Ch 14 301 to 310, text: 'The text on watertight doors gives way to references to Pt 3 Ch 14 401 to 410, which is not held.'}
  - {clause: Pt 10 Ch 14 311, text: 'A new clause on testing watertight doors refers to Pt 3 Ch 14 412, which is not held.'}
  - {clause: Guidance Pt 10 Ch 14 301 to 311, text: '301 is deleted; the rest refer to Guidance Pt 3 Ch 14.'}
  - {clause: Pt 3 Ch 15 203, text: It is now said that the greatest of the heads is taken.}
  - {clause: Pt 10 Ch 15 202 and 203, text: 'The two heads are named h1 and h3, and 203 refers to 202 for them.'}
  - {clause: Guidance Pt 10 Ch 19 202 and 602, text: 'For coamings and companionways in restricted service, the reference becomes Guidance Ch 1 201.1(4).'}
  - {clause: Guidance Pt 10 Ch 21 203, text: A reference on freeing ports is corrected from Guidance Pt 4 Ch 4 204 to 203.}
  - {clause: Pt 10 Ch 22 301, text: Pt 4 Ch 10 governs towing and mooring fittings only where it applies by its own scope.}
  - {clause: Guidance Pt 10 Ch 22, text: 'The paragraphs on the Society''s discretion, the equipment number and high holding power are deleted along with their Rules.'}
  - {clause: Pt 10 Table 10.24.1, text: Head h2 is renamed h3.}
