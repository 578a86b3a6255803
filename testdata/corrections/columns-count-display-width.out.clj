(größe a
       b)
(合計 a
      b)
(café a
      b)
