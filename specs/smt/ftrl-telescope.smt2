; statement: thm:ftrl2
; The induction step of Theorem 39 in any dimension: eta times the loss so far is at most the potential's minimum plus
; the sum of the step bounds. The potential goes from before at x_t to before + eta loss there, and to after at x_{t+1}.
; Twin: the step may exceed its bound by 0.01.
(set-logic QF_NRA)
(declare-const eta Real) (declare-const loss Real) (declare-const paid Real) (declare-const before Real)
(declare-const after Real) (declare-const bound Real) (declare-const bounds Real)

(define-fun given () Bool (and (> eta 0) (<= (* eta paid) (+ before bounds))))
(define-fun key () Bool (<= (- (+ before (* eta loss)) after) bound))
(define-fun weakened () Bool (<= (- (+ before (* eta loss)) after) (+ bound 0.01)))
(define-fun claim () Bool (<= (* eta (+ paid loss)) (+ after bounds bound)))

(assert (and given key (not claim)))
(check-sat)
