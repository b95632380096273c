; statement: lem:extend
; Lemma 4(b) on K = [-a, b]: e has a supporting line at every z, so it is convex.
; x = px xk and z = pz zk, where px, pz are the overshoots and xk, zk the actions. The loss is lx at xk and lz at zk,
; where it has the subgradient g. Its supporting line is at most 1 at both ends of K.
; Twin: the nudge has weight 1/2, not 1/eps.
(set-logic QF_NRA)
(declare-const eps Real) (declare-const weight Real) (declare-const a Real) (declare-const b Real)
(declare-const g Real) (declare-const zk Real) (declare-const xk Real) (declare-const pz Real)
(declare-const px Real) (declare-const theta Real) (declare-const lz Real) (declare-const lx Real)
(define-fun lo () Real (- (* (- 1 eps) a)))
(define-fun hi () Real (* (- 1 eps) b))
(define-fun projects ((p Real) (y Real)) Bool (and (>= p 1) (<= lo y hi) (or (= p 1) (= y lo) (= y hi))))
(define-fun line ((y Real)) Real (+ lz (* g (- y zk))))
(define-fun e ((p Real) (l Real)) Real (+ (* p l) (* weight (- p 1))))
; theta is the slope of the overshoot at z.
(define-fun slope () Real (+ g (* theta (+ (line 0) weight))))

(define-fun given () Bool (and (< 0 eps 0.5) (>= a 1) (>= b 1) (projects px xk) (projects pz zk)
  (ite (= pz 1) (= theta 0) (= (* theta zk) 1))
  (>= lz 0) (>= lx (line xk)) (<= (line (- a)) 1) (<= (line b) 1)))
(define-fun key () Bool (= (* weight eps) 1))
(define-fun weakened () Bool (or key (= weight 0.5)))
(define-fun claim () Bool (>= (e px lx) (+ (e pz lz) (* slope (- (* px xk) (* pz zk))))))

(assert (and given key (not claim)))
(check-sat)
