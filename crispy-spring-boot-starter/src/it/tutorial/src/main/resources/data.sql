insert into author (id, name) values (1, 'Mary Shelley'), (2, 'Jules Verne');
