[:> Stack [:h2 "Orders"] [order-table orders]]
