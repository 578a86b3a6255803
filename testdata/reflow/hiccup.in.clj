[:div {:class "card"} [:h1 "A title"] [:p "Some text."]]
