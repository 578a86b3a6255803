(ns a
(:use b [c :only [x y]] [d])
(:require [e :as e])
(:import (f F)))
